fn main() {
    let mut due =
        [("tax", Some(15)), ("gym", None), ("rent", Some(1))];
    due.sort_by_key(|&(_, day)| (day.is_none(), day));
    println!("{:?}", due.map(|(task, _)| task));
}
