// cargo add url@2.5.9
use url::Url;

fn main() -> Result<(), url::ParseError> {
    let base = Url::parse("https://example.com/docs/intro.html")?;
    for link in ["setup.html", "/about"] {
        println!("{}", base.join(link)?);
    }
    Ok(())
}
