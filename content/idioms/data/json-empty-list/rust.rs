// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
fn main() -> serde_json::Result<()> {
    let mut names = vec!["Ann", "Bo"];
    names.retain(|name| name.starts_with('Z'));
    println!("{}", serde_json::to_string(&names)?);
    Ok(())
}
