// cargo add uuid@1.30.1 --features v4
use uuid::Uuid;

fn main() -> Result<(), uuid::Error> {
    let order_id = Uuid::new_v4();
    let text = order_id.to_string();
    println!("{} {}", order_id.get_version_num(), text.len());
    println!("{}", Uuid::parse_str(&text)? == order_id);
    Ok(())
}
