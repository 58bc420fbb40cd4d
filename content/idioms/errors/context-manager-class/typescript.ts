class Session implements Disposable {
  constructor() {
    console.log("connect");
  }

  send(text: string) {
    console.log("send", text);
  }

  [Symbol.dispose]() {
    console.log("disconnect");
  }
}

{
  using session = new Session();
  session.send("ping");
}
