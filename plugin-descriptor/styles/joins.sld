<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>moraine</Name>
    <UserStyle>
      <Title>Clusters of an event</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="moraine:LocalJoinCounts">
            <ogc:Function name="parameter">
              <ogc:Literal>features</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>field</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>field</ogc:Literal>
                <ogc:Literal>EVENT</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>class</ogc:Literal>
              <ogc:Literal>1</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>weights</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>weights</ogc:Literal>
                <ogc:Literal>queen</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>read</ogc:Literal>
              <ogc:Literal>inputs</ogc:Literal>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <Name>EVENT = 1</Name>
          <Title>EVENT = 1</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>1-1</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#d55e00</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Not significant</Name>
          <Title>Not significant</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>NS</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#c8c8c8</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Not in the class</Name>
          <Title>Not in the class</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>OTHER</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>No neighbours</Name>
          <Title>No neighbours</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>ISOLATE</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
          <PolygonSymbolizer>
            <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://dot</WellKnownName><Stroke><CssParameter name="stroke">#b4b4b4</CssParameter><CssParameter name="stroke-width">1.0</CssParameter></Stroke></Mark><Size>7</Size></Graphic></GraphicFill></Fill>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Missing</Name>
          <Title>Missing</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>MISSING</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
          <PolygonSymbolizer>
            <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://slash</WellKnownName><Stroke><CssParameter name="stroke">#b4b4b4</CssParameter><CssParameter name="stroke-width">1.0</CssParameter></Stroke></Mark><Size>7</Size></Graphic></GraphicFill></Fill>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
