@param org.towerlog.ui.kit.Notice view
<%-- A notice keeps its line breaks, so none may come before its text. --%>
<p class="notice ${view.tone().css()}">${view.text()}@if(view.link() != null) <a
    href="${view.link().href()}">${view.link().label()}</a>@endif</p>
