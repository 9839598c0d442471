@param String name
@param java.util.List<org.towerlog.ui.kit.Link> links
@if(!links.isEmpty())
  <nav aria-label="${name}" class="${name.equals("Main") ? "main" : "river"}">
    @for(var link : links)
      <a href="${link.href()}" aria-current="${link.current() ? "page" : null}">
        @template.kit.Icon(link.label())
        <span>${link.label()}</span>
      </a>
    @endfor
  </nav>
@endif
