"""The `ask` command. The solver behind it is loaded by the first whole question, not before."""

from seqfit_bot.commands.ask.routing import answering, read_asked
from seqfit_bot.commands.solving_command import START, SolvingCommand

ASK = SolvingCommand(
    read=read_asked,
    answer=answering("ask"),
    # A button holds the question as data, which typed text cannot.
    variants={"again": answering("ask"), "steps": answering("steps"), "plot": answering("plot")},
    summary="Answer a whole question: a sum, a position, a formula",
    example="sum of the first 20 terms of 3, 7, 11",
    options=(START,),
    input_name="question",
    overview="`{p}fit sum of the first 20 terms of 3, 7, 11` a whole question",
    help="""\
**ask** answers a question as it is written. `fit`, `steps` and `plot` take one too.
`{p}ask sum of the first 20 terms of 3, 7, 11`
`{p}ask is 99 a term of 3, 7, 11, 15?`
`{p}ask geometric, a_2 = 6 and a_5 = 48, find the nth term`
`{p}ask u_(n+1) = 2u_n - 3, u_1 = 5, find u_4`""",
)
