// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
fn main() -> serde_json::Result<()> {
    println!("{}", serde_json::to_string("<b>R&D café</b>")?);
    Ok(())
}
