import java.util.logging.*;

void main() {
    var log = Logger.getLogger("shop");
    // hide
    // Prints the levels by their usual names, to standard output.
    log.setUseParentHandlers(false);
    log.addHandler(
        new StreamHandler() {
            @Override
            public void publish(LogRecord entry) {
                var level = entry.getLevel();
                var name =
                    level == Level.SEVERE ? "ERROR" : level.getName();
                IO.println(name + " " + entry.getMessage());
            }
        }
    );
    // show
    log.setLevel(Level.INFO);
    log.fine("cache warmed");
    log.info(() -> "listening port=" + 8080);
    log.severe("disk full");
}
