use std::fs::{self, File};
use std::io::{self, Write};

fn main() -> io::Result<()> {
    for event in ["login", "logout"] {
        let mut file =
            File::options().append(true).open("audit.log")?;
        writeln!(file, "{event}")?;
    }
    print!("{}", fs::read_to_string("audit.log")?);
    Ok(())
}
