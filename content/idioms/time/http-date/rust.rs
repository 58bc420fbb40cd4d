// cargo add jiff@1.1.1
use jiff::ToSpan;
use jiff::fmt::rfc2822::{self, DateTimePrinter};

fn main() -> Result<(), jiff::Error> {
    let header = "Sun, 09 Mar 2025 08:49:37 GMT";
    let modified = rfc2822::parse(header)?.timestamp();
    println!("{}", modified.as_second());
    let later = modified + 1.hour();
    let printer = DateTimePrinter::new();
    println!("{}", printer.timestamp_to_rfc9110_string(&later)?);
    Ok(())
}
