use std::{fs, io};

fn main() -> io::Result<()> {
    // hide
    fs::write("app.conf", "port=80")?;
    fs::write("app.bak", "stale")?;
    // show
    fs::copy("app.conf", "app.bak")?; // app.bak exists
    println!("{}", fs::read_to_string("app.bak")?);
    Ok(())
}
