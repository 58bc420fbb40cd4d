// cargo add reqwest@0.13.5 --no-default-features --features json
// cargo add tokio@1.48.0 --features full
use std::error::Error;
// hide
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;

fn serve() -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        let head: Vec<String> = BufReader::new(&stream)
            .lines()
            .map_while(Result::ok)
            .take_while(|line| !line.is_empty())
            .collect();
        let language = head
            .iter()
            .find_map(|line| line.strip_prefix("accept-language: "))
            .unwrap();
        let reply = format!(
            "HTTP/1.0 200 OK\r\nContent-Language: {language}\r\n\
             Vary: Accept-Language\r\nVary: Origin\r\n\r\n"
        );
        stream.write_all(reply.as_bytes()).unwrap();
    });
    url
}
// show

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    // hide
    let url = serve();
    // show
    let request = reqwest::Client::new().get(url);
    let response =
        request.header("Accept-Language", "fr").send().await?;
    let headers = response.headers();
    println!("{}", headers["content-language"].to_str()?);
    let tag = headers.get("ETag").and_then(|v| v.to_str().ok());
    println!("{}", tag.unwrap_or("untagged"));
    let vary: Result<Vec<_>, _> = headers
        .get_all("Vary")
        .iter()
        .map(|v| v.to_str())
        .collect();
    println!("{}", vary?.join(", ")); // sent twice
    Ok(())
}
