using InfLap.Commands;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.IO;
using InfLap.IO.Arrays;
using InfLap.Options;

namespace InfLap.Native;

/// <summary>
/// Someone else's values in a call: a text as the tool takes it, a function, or an array with x, y and z or a box.
/// </summary>
internal sealed class ReferenceInput(Inputs inputs)
{
    private readonly NpyArray[] axes = [.. ((string[])["x", "y", "z"]).Select(inputs.Array).OfType<NpyArray>()];
    private readonly Parameters parameters = inputs.Parameters;

    public Box? Box { get; } = DomainText.ReadBox(inputs.Text(Option.Box.Id), inputs.Parameters);

    public string? Variable { get; } = inputs.Text(Option.Variable.Id);

    /// <summary>The result that an input is or names, or null if it is something else.</summary>
    public static Solution? ResultOf(object? given) => given switch
    {
        Solution[] results => results[^1],
        string path when ReferenceText.IsResult(path) => ResultFile.Read(path),
        _ => null,
    };

    public Reference Read(object? given, int dimension, Func<string, Reference> ofText) => given switch
    {
        string text => ofText(ReferenceText.IsPath(text) ? text : parameters.In(text)),
        CallersFunction function => Reference.FromFunction(point => function(point, dimension)),
        NpyArray array when axes is [] => Reference.OfArray("the array", array.ToDoubles(), array.Shape, Box, []),
        NpyArray array => ReferenceFile.Placed("the array", array, axes, []),
        _ => throw new InputException("There is nothing to weigh. Give an array, a function, a formula or a path."),
    };
}
