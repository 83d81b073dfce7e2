<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out target/linelore. Maven runs this, and gives it the properties and the class path. -->
<project name="installation" default="install">
  <property name="home" location="${project.build.directory}/linelore" />

  <target name="install" depends="scripts,libraries,licences,documents,warm">
    <!-- ./linelore builds again when a source is newer than this. -->
    <touch file="${project.build.directory}/built" />
  </target>

  <target name="scripts">
    <delete dir="${home}" />
    <mkdir dir="${home}/plugins" />
    <copy todir="${home}">
      <fileset dir="src/dist" />
    </copy>
    <copy file="${home}/bin/linelore" tofile="${home}/bin/git-linelore" />
    <chmod dir="${home}/bin" excludes="*.cmd" perm="755" />
  </target>

  <target name="libraries">
    <copy todir="${home}/lib" flatten="true">
      <file file="${project.build.directory}/${project.artifactId}-${project.version}.jar" />
      <restrict>
        <path refid="maven.runtime.classpath" />
        <name name="*.jar" />
      </restrict>
    </copy>
    <!-- A search for providers opens every jar on the class path, so only serve is given these. -->
    <move todir="${home}/lib/serve">
      <fileset dir="${home}/lib">
        <filename regex="^(org\.eclipse\.lsp4j|gson|mcp|react|json-schema|itu|jackson-(databind|annotations))" />
      </fileset>
    </move>
    <!-- Java archives no class of a signed jar, and checks the signature at every start. -->
    <pathconvert property="jgit">
      <fileset dir="${home}/lib" includes="org.eclipse.jgit-*.jar" />
    </pathconvert>
    <move file="${jgit}" tofile="${project.build.directory}/signed-jgit.jar" />
    <!-- A zip holds local time, and Ant reads this form as local, so every zone gives the same jar. -->
    <zip destfile="${jgit}" modificationtime="01/01/2026 12:00 PM">
      <zipfileset src="${project.build.directory}/signed-jgit.jar"
        excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF" />
    </zip>
  </target>

  <target name="licences">
    <concat destfile="${home}/share/doc/linelore/licenses/NOTICES.txt" encoding="UTF-8" fixlastline="true" eol="lf">
      <restrict>
        <archives>
          <zips>
            <sort>
              <fileset dir="${home}/lib" excludes="tree-sitter-*" />
            </sort>
          </zips>
        </archives>
        <name regex="^(META-INF/[^/]*(LICENSE|NOTICE)[^/]*|about\.html)$" />
      </restrict>
    </concat>
  </target>

  <target name="documents">
    <copy file="src/main/resources/dev/linelore/cli/internal/output/json/output.schema.json" todir="${home}/share/linelore" />
    <!-- The quick build behind ./linelore makes no Javadoc. -->
    <unzip dest="${home}/share/doc/linelore/api">
      <fileset dir="../core/target" includes="linelore-core-${project.version}-javadoc.jar" />
      <patternset excludes="META-INF/**" />
    </unzip>
    <java classname="dev.linelore.cli.internal.GeneratedDocuments" fork="true" failonerror="true">
      <classpath>
        <fileset dir="${home}/lib" />
      </classpath>
      <arg file="${home}/share" />
    </java>
  </target>

  <!-- The class path is spelt as the launcher spells it, since the archive holds its order. -->
  <target name="warm">
    <condition property="cold">
      <or>
        <os family="windows" />
        <equals arg1="${linelore.warmup}" arg2="false" />
      </or>
    </condition>
    <exec xmlns:unless="ant:unless" unless:set="cold" executable="${java.home}/bin/java">
      <arg value="-cp" />
      <arg value="${home}/lib/*" />
      <arg value="dev.linelore.cli.internal.startup.ArchiveJob" />
      <arg value="${home}" />
    </exec>
  </target>
</project>
