fn main() {
    let mut tracks =
        vec!["intro", "ad", "song", "talk", "news", "outro"];
    println!("{}", tracks.remove(1));
    tracks.drain(2..4);
    println!("{tracks:?}");
}
