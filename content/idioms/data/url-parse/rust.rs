// cargo add url@2.5.9
use url::Url;

fn main() -> Result<(), url::ParseError> {
    let url =
        Url::parse("https://example.com:8443/docs?page=2#top")?;
    let host = url.host_str().unwrap_or_default();
    let port = url.port_or_known_default().unwrap_or_default();
    println!("{} {host} {port}", url.scheme());
    let query = url.query().unwrap_or_default();
    let fragment = url.fragment().unwrap_or_default();
    println!("{} {query} {fragment}", url.path());
    Ok(())
}
