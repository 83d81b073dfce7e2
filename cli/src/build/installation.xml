<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out target/linelore. Maven runs this, and gives it the properties and the class path. -->
<project name="installation" default="install">
  <property name="home" location="${project.build.directory}/linelore" />

  <target name="install" depends="scripts,libraries">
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
    <!-- Java archives no class of a signed jar, and checks the signature at every start. -->
    <pathconvert property="jgit">
      <fileset dir="${home}/lib" includes="org.eclipse.jgit-*.jar" />
    </pathconvert>
    <move file="${jgit}" tofile="${project.build.directory}/signed-jgit.jar" />
    <zip destfile="${jgit}" modificationtime="2026-01-01T00:00:00">
      <zipfileset src="${project.build.directory}/signed-jgit.jar"
        excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF" />
    </zip>
  </target>
</project>
