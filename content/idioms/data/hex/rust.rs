// cargo add hex@0.4.3
fn main() -> Result<(), hex::FromHexError> {
    let color = hex::decode("0AFF7F")?;
    println!("{} {}", color.len(), hex::encode(&color));
    Ok(())
}
