fn main() {
    let hex = |text| i64::from_str_radix(text, 16).unwrap();
    let bits = i64::from_str_radix("1011", 2).unwrap();
    println!("{} {bits}", hex("ff"));
    println!("{}", hex("0x1F"));
}
