// Puts the page together. The parts share a session and a studio, and know little of each other.

import { Studio } from "./draw/studio.js";
import { GraphView } from "./graph/graph-view.js";
import { Session } from "./model/session.js";
import { CodePanel } from "./panel/code.js";
import { connectControls } from "./panel/controls.js";
import { connectDrawer } from "./panel/drawer.js";
import { connectHeader } from "./panel/header.js";
import { connectProblems } from "./panel/problems.js";
import { Viewer } from "./view/viewer.js";

const session = new Session();
const studio = new Studio(session);
const viewer = new Viewer(session, studio);
const graph = new GraphView(session, studio, viewer.task);
const code = new CodePanel(session);

connectHeader(session, studio);
connectProblems(session);
connectControls(session);
connectDrawer((tab) => (tab === "code" ? code.refresh() : graph.refresh()));

session.follow();
