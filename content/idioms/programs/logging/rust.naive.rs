// cargo add env_logger@0.11.13 --no-default-features
// cargo add log@0.4.35
use log::{debug, error, info};

fn main() {
    log::set_max_level(log::LevelFilter::Info);
    debug!("cache warmed");
    info!("listening port={}", 8080);
    error!("disk full");
}
