package dev.linelore.cli.internal.command;

import dev.linelore.api.BlameReport;
import dev.linelore.cli.internal.output.html.BlamePage;
import dev.linelore.cli.internal.output.json.BlameStream;
import dev.linelore.cli.internal.output.json.Envelope;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.json.ViewJson;
import dev.linelore.cli.internal.output.view.BlameView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A form of {@code blame}'s answer: the text to print for each file as it comes, and after all. */
record BlameOutput(Function<BlameReport.File, String> file, Function<BlameReport, String> end) {

  static BlameOutput of(Invocation invocation) {
    return switch (invocation.output()) {
      case JSON, JSONL -> json(new BlameStream(invocation.output() == Output.JSON));
      case LLM -> enveloped(new ArrayList<>());
      case HTML -> html(new BlamePage());
      default -> human(new BlameView(invocation.screen()));
    };
  }

  private static BlameOutput human(BlameView view) {
    return new BlameOutput(view::file, report -> view.legend());
  }

  private static BlameOutput html(BlamePage page) {
    return new BlameOutput(page::file, page::end);
  }

  private static BlameOutput json(BlameStream stream) {
    return new BlameOutput(stream::file, stream::end);
  }

  /** The envelope's status comes first and is known last, so this form cannot stream. */
  private static BlameOutput enveloped(List<JsonObject> files) {
    return new BlameOutput(
        file -> {
          files.add(ViewJson.file(file));
          return "";
        },
        report -> Envelope.around("blame", ViewJson.blame(files, report)).compact() + "\n");
  }
}
