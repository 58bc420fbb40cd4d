class Report {

    String title() {
        return "Untitled";
    }

    final String heading() {
        return "# " + title();
    }
}

class Sales extends Report {

    @Override
    String title() {
        return "Sales";
    }
}

void main() {
    IO.println(new Report().heading());
    IO.println(new Sales().heading());
}
