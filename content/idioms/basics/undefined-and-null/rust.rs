fn main() {
    for phone in [None, Some(None), Some(Some("555"))] {
        match phone {
            None => println!("keep"),
            Some(None) => println!("clear"),
            Some(Some(number)) => println!("set {number}"),
        }
    }
}
