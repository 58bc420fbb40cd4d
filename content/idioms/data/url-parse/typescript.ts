const url = new URL("https://example.com:8443/docs?page=2#top");
console.log(url.protocol.slice(0, -1), url.hostname, url.port);
console.log(url.pathname, url.search.slice(1), url.hash.slice(1));
