/** The abscissas of the vertices of the lower convex hull of the points (s, heights[s]). */
export function lowerHull(heights: readonly number[]): number[] {
  const vertices: number[] = [];
  heights.forEach((height, s) => {
    while (vertices.length > 1) {
      const [i, j] = [vertices[vertices.length - 2], vertices[vertices.length - 1]];
      if ((heights[j] - heights[i]) * (s - j) < (height - heights[j]) * (j - i)) break;
      vertices.pop();
    }
    vertices.push(s);
  });
  return vertices;
}
