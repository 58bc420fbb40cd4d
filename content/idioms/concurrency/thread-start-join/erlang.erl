-module(main).
-export([main/1]).

download(Page) ->
    timer:sleep(100),
    byte_size(unicode:characters_to_binary(Page)).

main(_) ->
    Parent = self(),
    Pids = [spawn_link(fun() -> Parent ! {self(), download(Page)} end)
            || Page <- ["home", "pricing"]],
    Sizes = [receive {Pid, Size} -> Size end || Pid <- Pids],
    io:format("~w~n", [Sizes]).
