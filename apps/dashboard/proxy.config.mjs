export default {
  '^/(graphql|api/|explorer/|collect|tracker[^/]*\\.js)': {
    target: `http://127.0.0.1:${process.env.API_PORT ?? 3000}`,
  },
};
