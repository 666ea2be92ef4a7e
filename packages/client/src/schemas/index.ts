/** `@suffixmill/client/schemas`. It is an entry point of its own so that the client never loads zod. */
export * from './indexes.ts';
export * from './jobs.ts';
export { type AnswerOf, QUESTIONS, type QuestionName, type RequestOf } from './questions.ts';
export * from './service.ts';
export * from './submissions.ts';
