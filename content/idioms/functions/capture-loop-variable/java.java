void main() {
    var buttons = new ArrayList<Runnable>();
    for (int i = 0; i < 3; i++) {
        int number = i;
        buttons.add(() -> IO.println("button " + number));
    }
    buttons.forEach(Runnable::run);
}
