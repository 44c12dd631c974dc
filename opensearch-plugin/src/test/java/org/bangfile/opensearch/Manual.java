package org.bangfile.opensearch;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The requests that a page of the docs shows. */
final class Manual {
  record Request(String line, String body) {
    JsonObject sendTo(Rest rest) {
      return rest.ok(line, body);
    }
  }

  private static final Pattern REQUEST =
      Pattern.compile("^((?:GET|PUT|POST) /\\S+)\\n((?:[{}\\] ].*\\n)*)", Pattern.MULTILINE);

  private final String text;

  Manual(Path page) throws IOException {
    text = Files.readString(page);
  }

  List<Request> requests(String heading) {
    int start = text.indexOf("\n## " + heading + "\n");
    return REQUEST
        .matcher(text.substring(start, text.indexOf("\n## ", start + 1)))
        .results()
        .map(match -> new Request(match.group(1), match.group(2)))
        .toList();
  }

  void follow(String heading, Rest rest) {
    requests(heading).forEach(request -> request.sendTo(rest));
  }
}
