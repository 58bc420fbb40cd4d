// cargo add env_logger@0.11.13 --no-default-features
// cargo add log@0.4.35
use env_logger::{Builder, Target};
use log::{LevelFilter, debug, error, info};
use std::io::Write;

fn main() {
    Builder::new()
        .filter_level(LevelFilter::Info)
        .format(|out, r| {
            writeln!(out, "{} {}", r.level(), r.args())
        })
        .target(Target::Stdout)
        .init();

    debug!("cache warmed");
    info!("listening port={}", 8080);
    error!("disk full");
}
