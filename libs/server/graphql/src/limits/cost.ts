import type { ApolloServerPlugin, BaseContext, GraphQLRequestContextDidResolveOperation } from '@apollo/server';
import { getNamedType, getVariableValues, GraphQLError, TypeInfo, ValidationContext } from 'graphql';
import { type ComplexityEstimator, type ComplexityEstimatorArgs, createComplexityRule } from 'graphql-query-complexity';
import { daysOf, rowsOf, USUAL_DAYS } from './list-sizes';

type Resolved = GraphQLRequestContextDidResolveOperation<BaseContext>;

const grouped = (units: number): string => units.toLocaleString('en-US');

const MAX_COST = 500_000;

/** A unit is about one value in the answer. */
const COST = { report: 2000, question: 200, mutation: 10_000 };

function ownCostOf({ type, field }: ComplexityEstimatorArgs): number {
  if (type.name === 'Mutation') return COST.mutation;
  if (type.name === 'Query' || getNamedType(field.type).name === 'Report') return COST.report;
  return field.args.length > 0 ? COST.question : 1;
}

function estimate(asked: ComplexityEstimatorArgs, days: number): number {
  if (asked.type.name.startsWith('__')) return 1 + asked.childComplexity;
  return ownCostOf(asked) + rowsOf(asked, days) * asked.childComplexity;
}

const refusal = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT', http: { status: 400 } } });

function costOf({ schema, document, operation, request }: Resolved): number {
  const { variables = {} } = request;
  // Execution reports both of these problems, and runs nothing.
  if (!operation) return 0;
  if (getVariableValues(schema, operation.variableDefinitions ?? [], variables, { maxErrors: 1 }).errors) return 0;
  try {
    // The library's `getComplexity` would also walk the whole document, which takes longer than the sum.
    const sum = (estimator: ComplexityEstimator): number => {
      const problems: GraphQLError[] = [];
      const context = new ValidationContext(schema, document, new TypeInfo(schema), (problem) =>
        problems.push(problem),
      );
      const rule = createComplexityRule({ maximumComplexity: Infinity, variables, estimators: [estimator] })(context);
      rule.onOperationDefinitionEnter(operation);
      if (problems[0]) throw problems[0];
      return rule.complexity;
    };
    // A series is costed before the report that holds it, so the longest range takes a pass of its own.
    let days = USUAL_DAYS;
    const usualCost = sum((asked) => {
      days = Math.max(days, daysOf(asked));
      return estimate(asked, USUAL_DAYS);
    });
    return days === USUAL_DAYS ? usualCost : sum((asked) => estimate(asked, days));
  } catch (error) {
    throw error instanceof GraphQLError ? refusal(error.message) : error;
  }
}

function checkCost(resolved: Resolved): Promise<void> {
  const cost = costOf(resolved);
  if (cost <= MAX_COST) return Promise.resolve();
  throw refusal(
    `This request costs ${grouped(cost)} units, and the most is ${grouped(MAX_COST)}. Lower its limits, choose a longer interval, or split it.`,
  );
}

/** Refuses a request whose lists multiply, before any of it runs. */
export const limitCost = (): ApolloServerPlugin => ({
  requestDidStart: () => Promise.resolve({ didResolveOperation: checkCost }),
});
