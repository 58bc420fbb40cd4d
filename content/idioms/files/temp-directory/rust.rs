// cargo add tempfile@3.27.0
use std::{fs, io};
use tempfile::TempDir;

fn main() -> io::Result<()> {
    let folder = TempDir::with_prefix("export-")?;
    let draft = folder.path().join("draft.txt");
    fs::write(&draft, "first try")?;
    println!("{}", draft.exists());
    drop(folder);
    println!("{}", draft.exists());
    Ok(())
}
