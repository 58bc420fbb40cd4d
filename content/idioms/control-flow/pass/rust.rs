fn download(on_progress: impl Fn(u8)) {
    on_progress(50);
    println!("done");
}

fn main() {
    download(|_| {});
    download(|percent| println!("{percent}"));
}
