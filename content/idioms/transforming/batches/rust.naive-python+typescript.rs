fn main() {
    let ids = [11, 12, 13, 14, 15];
    for i in (0..ids.len()).step_by(2) {
        println!("{:?}", &ids[i..i + 2]);
    }
}
