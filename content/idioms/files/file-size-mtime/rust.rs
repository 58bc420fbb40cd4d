use std::error::Error;
use std::fs::{self, File};
use std::time::{Duration, UNIX_EPOCH};

fn main() -> Result<(), Box<dyn Error>> {
    // hide
    fs::write("note.txt", "naïve")?;
    // show
    let then = UNIX_EPOCH + Duration::from_secs(1_700_000_000);
    File::options()
        .write(true)
        .open("note.txt")?
        .set_modified(then)?;
    let info = fs::metadata("note.txt")?;
    let modified = info.modified()?.duration_since(UNIX_EPOCH)?;
    println!("{} {}", info.len(), modified.as_secs());
    Ok(())
}
