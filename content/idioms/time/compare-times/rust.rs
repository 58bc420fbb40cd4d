// cargo add jiff@1.1.1
use jiff::Timestamp;

fn main() -> Result<(), jiff::Error> {
    let paris: Timestamp = "2025-06-01T12:00:00+02:00".parse()?;
    let utc: Timestamp = "2025-06-01T10:00:00Z".parse()?;
    println!("{} {}", paris < utc, paris == utc);
    Ok(())
}
