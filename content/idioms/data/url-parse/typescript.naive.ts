const url = new URL("https://example.com:8443/docs?page=2#top");
console.log(url.protocol, url.hostname, url.port);
console.log(url.pathname, url.search, url.hash);
