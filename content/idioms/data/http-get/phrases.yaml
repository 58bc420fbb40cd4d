- id: get
  label: Fetch
  code:
    python: response = requests.get(…, timeout=10)
    clojure: |
      (HttpRequest/newBuilder (URI. …))
      … (.send client request (HttpResponse$BodyHandlers/ofString))
    scala: |
      val request = HttpRequest.newBuilder(URI(…)) … .build()
      val response = client.send(request, BodyHandlers.ofString)
    go: |
      resp, err := client.Get(address)
      … defer resp.Body.Close()
      … body, err := io.ReadAll(resp.Body)
    rust: let response = client.get(url).send().await?;
    ruby: response = Net::HTTP.get_response(URI(…))
    java: |
      var asText = HttpResponse.BodyHandlers.ofString();
      … var request = HttpRequest.newBuilder(URI.create(…)) … .build();
      var response = client.send(request, asText);
    typescript: |
      const signal = AbortSignal.timeout(10_000);
      const response = await fetch(…, { signal });

- id: status
  label: Check the status
  code:
    python: response.raise_for_status()
    clojure: (if (< (.statusCode response) 400) …)
    scala: if response.statusCode < 400 then …
    go: if resp.StatusCode >= 400 { … }
    java: response.statusCode() == 200
    rust: |
      let status = response.status();
      if status.is_success() { … }
    typescript: response.ok
    ruby: |
      case response
      when Net::HTTPSuccess then …
