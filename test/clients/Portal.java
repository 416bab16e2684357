import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Asks a hub with HttpClient's defaults, which offer an upgrade to HTTP/2 with every request. */
public class Portal {
  public static void main(String[] args) throws Exception {
    HttpClient client = HttpClient.newHttpClient();
    HttpRequest health = HttpRequest.newBuilder(URI.create(args[0] + "/healthz")).build();
    HttpRequest query = HttpRequest.newBuilder(URI.create(args[0] + "/graphql"))
        .header("Authorization", "Bearer " + args[1])
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString("{\"query\":\"{ viewer { role } }\"}"))
        .build();
    for (HttpRequest request : new HttpRequest[] {query, health, query}) {
      System.out.println(client.send(request, HttpResponse.BodyHandlers.ofString()).body().trim());
    }
  }
}
