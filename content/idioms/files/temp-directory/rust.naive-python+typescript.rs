// cargo add tempfile@3.27.0
use std::{fs, io};
use tempfile::TempDir;

fn main() -> io::Result<()> {
    let draft =
        TempDir::with_prefix("export-")?.path().join("draft.txt");
    fs::write(&draft, "first try")?;
    println!("{}", draft.exists());
    Ok(())
}
