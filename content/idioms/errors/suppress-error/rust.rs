use std::{fs, io};

fn main() -> io::Result<()> {
    match fs::remove_file("stale.lock") {
        Err(e) if e.kind() == io::ErrorKind::NotFound => {}
        other => other?,
    }
    println!("ready");
    Ok(())
}
