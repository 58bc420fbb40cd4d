fn export_pdf(_report: &str) -> Vec<u8> {
    todo!()
}

fn main() {
    if std::panic::catch_unwind(|| export_pdf("sales")).is_err() {
        println!("not available yet");
    }
}
