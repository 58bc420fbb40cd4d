// hide
import com.sun.net.httpserver.HttpServer;
import java.net.http.*;

// show

void main() throws IOException, InterruptedException {
    // hide
    var server = HttpServer.create(
        new InetSocketAddress("127.0.0.1", 0),
        0
    );
    server.createContext("/", exchange -> {
        var found = exchange.getRequestURI().getPath().equals("/motd");
        var body = (found ? "Welcome" : "no such page").getBytes();
        exchange.sendResponseHeaders(found ? 200 : 404, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    });
    server.start();
    var base = "http://127.0.0.1:" + server.getAddress().getPort();
    // show
    var client = HttpClient.newHttpClient();
    var asText = HttpResponse.BodyHandlers.ofString();
    for (var path : List.of("/motd", "/missing")) {
        var request = HttpRequest.newBuilder(URI.create(base + path))
            .timeout(Duration.ofSeconds(10))
            .build();
        var response = client.send(request, asText);
        if (response.statusCode() == 200) IO.println(response.body());
        else IO.println("failed with " + response.statusCode());
    }
    // hide
    server.stop(0);
    // show
}
