/** The tests of a JSON report of vitest or Jest, as their titles with the text of their failures. */
export function failuresByTitle(report) {
  const tests = JSON.parse(report).testResults.flatMap((file) => file.assertionResults);
  return Object.fromEntries(tests.map(({ title, failureMessages }) => [title, failureMessages.join("\n")]));
}
