// cargo add glob@0.3.4
use glob::glob;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    // hide
    std::fs::create_dir("sales")?;
    for name in
        "2024-q4.csv 2025-q1.csv 2025-q2.csv 2025-q2.pdf".split(' ')
    {
        std::fs::write(format!("sales/{name}"), "")?;
    }
    // show
    for path in glob("sales/2025-*.csv")? {
        println!("{}", path?.display());
    }
    Ok(())
}
