// cargo add base64@0.23.1
use base64::prelude::*;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let text = BASE64_STANDARD.encode("ann:secret");
    println!("{text}");
    let data = BASE64_STANDARD.decode(&text)?;
    println!("{}", String::from_utf8(data)?);
    Ok(())
}
