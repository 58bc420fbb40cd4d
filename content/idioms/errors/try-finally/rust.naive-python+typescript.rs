// hide
fn migrate(table: &str) -> Result<(), String> {
    match table {
        "orders" => Err(format!("{table} is busy")),
        _ => Ok(()),
    }
}

// show
struct Unlock<'a>(&'a str);

impl Drop for Unlock<'_> {
    fn drop(&mut self) {
        println!("unlock {}", self.0);
    }
}

fn main() {
    for table in ["orders", "users"] {
        println!("lock {table}");
        let _ = Unlock(table);
        if let Err(error) = migrate(table) {
            println!("{error}");
        }
    }
}
