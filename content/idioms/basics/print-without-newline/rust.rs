use std::io::{self, Write};

fn main() -> io::Result<()> {
    print!("copying");
    for _ in 0..3 {
        print!(".");
        io::stdout().flush()?;
    }
    println!(" done");
    Ok(())
}
