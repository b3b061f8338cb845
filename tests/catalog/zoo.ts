// A small OpenAPI document.
export const ZOO = JSON.stringify({
  openapi: "3.0.0",
  info: { title: "Zoo", version: "1" },
  servers: [{ url: "https://example.com" }],
  paths: {
    "/animals": {
      post: {
        operationId: "animals/adopt",
        summary: "Take in a stray giraffe",
        parameters: [{
          name: "pen",
          in: "query",
          schema: { type: "string", enum: ["north", "south"] },
        }],
        requestBody: {
          required: true,
          content: {
            "application/json": {
              schema: {
                type: "object",
                required: ["name"],
                properties: {
                  name: { type: "string" },
                  tags: { type: "array", items: { type: "string" } },
                },
              },
            },
          },
        },
        responses: {
          201: {
            description: "",
            content: {
              "application/json": {
                schema: {
                  type: "object",
                  required: ["id"],
                  properties: { id: { type: "integer" } },
                },
              },
            },
          },
        },
      },
    },
  },
});
