use std::io::{self, Write};

fn main() -> io::Result<()> {
    print!("Name? ");
    io::stdout().flush()?;
    let mut line = String::new();
    let name = match io::stdin().read_line(&mut line)? {
        0 => "stranger",
        _ => line.trim_end(),
    };
    println!("Hello {name}");
    Ok(())
}
